# Amendments that combine, edit lists by name, or meet rules that were shipped after them.
clash:
  en: '"{first}" and "{second}" cannot be combined: both change {thing} (the first at {place}). Use one of them, or make one follow the other with "after".'
  he: 'לא ניתן לשלב את "{first}" ואת "{second}": שניהם משנים את {thing} (הראשון ב-{place}). יש להשתמש באחד מהם, או לקבוע באמצעות "after" שהאחד בא אחרי האחר.'
dropped_though_changed:
  en: '"{first}" and "{second}" cannot be combined: one removes the check {name}, which the other changes (at {place}). Use one of them, or make one follow the other with "after".'
  he: 'לא ניתן לשלב את "{first}" ואת "{second}": האחד מסיר את הבדיקה {name}, והאחר משנה אותה (ב-{place}). יש להשתמש באחד מהם, או לקבוע באמצעות "after" שהאחד בא אחרי האחר.'
never_run:
  en: 'no calculation lists the check {name}, so it is never run. Add it to one with "checks: {{add: [...]}}".'
  he: 'הבדיקה {name} אינה רשומה באף חישוב, ולכן אינה מבוצעת. יש להוסיף אותה לחישוב באמצעות "checks: {{add: [...]}}".'
added_in_part:
  en: 'the check {name} is made by {lister}, but not by {other}, which shares its other checks. Add it there too, or name it in "not_checked" there.'
  he: 'הבדיקה {name} מבוצעת בחישוב {lister}, אך לא בחישוב {other}, שיש לו בדיקות משותפות עמו. יש להוסיף אותה גם שם, או לציין אותה שם תחת "not_checked".'
other_editions:
  en: '{name} combines different full editions ({editions}). Only amendments of one edition can be combined.'
  he: '{name} משלב מהדורות מלאות שונות ({editions}). ניתן לשלב רק תיקונים לאותה מהדורה.'
not_an_edit:
  en: '{field}: {name} stands beside "add" or "remove". Put it under "add".'
  he: '{field}: {name} מופיע לצד "add" או "remove". יש להעבירו אל תחת "add".'
added_and_removed:
  en: '{field}: {name} is both added and removed. Keep one.'
  he: '{field}: {name} גם נוסף וגם מוסר. יש להשאיר אחד מהשניים.'
not_listed:
  en: '{field}: remove: {name} is not in the list.{hint}'
  he: '{field}: remove: {name} אינו ברשימה.{hint}'
names_kept:
  en: '{name}: the amendment types out "{field}" without {names}, which the first release did not have. They are kept. To drop one, write "{field}: {{remove: [...]}}".'
  he: '{name}: התיקון מפרט את "{field}" בלי {names}, שלא היו בגרסה הראשונה של התוכנה. הם נשמרים. להסרת אחד מהם יש לכתוב "{field}: {{remove: [...]}}".'
choices_kept:
  en: '{name}: the amendment types out the choices without {names}, which later rules need. They are kept; see that the amendment holds for them.'
  he: '{name}: התיקון מפרט את האפשרויות בלי {names}, הדרושות לכללים שנוספו מאז. הן נשמרות; יש לוודא שהתיקון תקף גם להן.'
rows_lost:
  en: '{name}: the amendment replaces the whole catalogue, so it lacks the rows that were shipped later: {names}.'
  he: '{name}: התיקון מחליף את כל הקטלוג, ולכן חסרות בו השורות שנוספו מאז: {names}.'
rows_shipped:
  en: '{name}: rows of the same names are now shipped too: {names}. The amendment''s rows are used.'
  he: '{name}: שורות באותם שמות כלולות כעת גם בתוכנה: {names}. נעשה שימוש בשורות של התיקון.'
name_shipped:
  en: 'The amendment adds "{name}", and a rule of that name is now shipped too. Both are kept apart: the shipped one is called "{names}" in this edition.'
  he: 'התיקון מוסיף את "{name}", וכלל בשם זה כלול כעת גם בתוכנה. שניהם נשמרים בנפרד: הכלל שבתוכנה נקרא במהדורה זו "{names}".'
still_read:
  en: 'The amendment deletes "{name}", which rules that were shipped later read: {names}. It is kept for them; see whether they should be amended too.'
  he: 'התיקון מוחק את "{name}", אך כללים שנוספו מאז משתמשים בו: {names}. הוא נשמר עבורם; יש לבדוק אם נדרש לתקן גם אותם.'
base_moved:
  en: '{name} has changed in {after} since this amendment was written. Compare the two with "clausebook diff", then set its base to {now}.'
  he: '{name} השתנה במהדורה {after} מאז שנכתב התיקון. יש להשוות בעזרת "clausebook diff", ואז לעדכן את base ל-{now}.'
no_longer_read:
  en: 'The amendment replaces "{name}", whose shipped version has come to read {names} since the first release. The replacement does not; see whether it should.'
  he: 'התיקון מחליף את "{name}", שגרסתו בתוכנה משתמשת מאז הגרסה הראשונה גם ב-{names}. הכלל המחליף אינו משתמש בהם; יש לבדוק אם הדבר נדרש.'
check_kept:
  en: 'The shipped "{name}" has since been widened to cases ({names}) that the amendment does not cover. In those cases it is still made, as "{copy}".'
  he: 'הבדיקה "{name}" שבתוכנה הורחבה מאז למקרים ({names}) שהתיקון אינו מכסה. במקרים אלה היא עדיין נערכת, בשם "{copy}".'
