"""Turn the values of checks into verdicts."""

from collections.abc import Iterable
from typing import Any

from clausebook.enums import State, Verdict
from clausebook.evaluate.states import Unknown
from clausebook.evaluate.trace import MaybeValue
from clausebook.language.quantities import at_most, below
from clausebook.messages import messages_of
from clausebook.rulebook.model import CheckRule, Rule

# A later one prevails over an earlier.
VERDICTS = (Verdict.COMPUTED, Verdict.PASS, Verdict.INCOMPLETE, Verdict.OUT_OF_SCOPE, Verdict.FAIL)
EXIT_STATUS: dict[str, int] = {
    Verdict.COMPUTED: 0,
    Verdict.PASS: 0,
    Verdict.FAIL: 1,
    Verdict.INCOMPLETE: 3,
    Verdict.OUT_OF_SCOPE: 3,
}
EXIT_BAD_INPUT = 2
_VERDICT_OF_STATE = {State.NOT_APPLICABLE: Verdict.NOT_APPLICABLE, State.OUT_OF_SCOPE: Verdict.OUT_OF_SCOPE}


def worst(verdicts: Iterable[str]) -> str:
    """Return the verdict that prevails, as the plain text that public results hold."""
    return str(max(verdicts, key=VERDICTS.index, default=Verdict.COMPUTED))


def holds(rule: Rule, value: Any) -> Any:
    """Test whether the known value of a check satisfies it. Works on an array too."""
    if not rule.type.is_number:
        return value
    return below(value, 1.0) if isinstance(rule.body, CheckRule) and rule.body.strict else at_most(value, 1.0)


def of_unknown(unknown: Unknown) -> Verdict:
    """Return the verdict of a check or result whose value is not known."""
    return _VERDICT_OF_STATE.get(unknown.state, Verdict.INCOMPLETE)


def of_check(rule: Rule, value: MaybeValue) -> Verdict:
    """Return the verdict of a check. Advice that is not followed gives a warning."""
    if isinstance(value, Unknown):
        return of_unknown(value)
    if holds(rule, value):
        return Verdict.PASS
    return Verdict.WARNING if rule.advisory else Verdict.FAIL


def contribution(verdict: Verdict, is_advisory: bool, whole: bool) -> Verdict:
    """Return what one check or result adds to the verdict. Part of a calculation never passes: the rest might fail."""
    if verdict == Verdict.PASS and (is_advisory or not whole):
        return Verdict.COMPUTED
    return verdict if verdict in VERDICTS else Verdict.COMPUTED


# Verdicts and states as people read them.
VERDICT_LABELS = messages_of("verdicts")
