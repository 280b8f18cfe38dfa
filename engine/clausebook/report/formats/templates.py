"""Run templates in jinja2's sandbox. An office's own file takes the place of the shipped one of the same name."""

import marshal
import traceback
from collections.abc import Callable, MutableMapping
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from clausebook.cache import cached, digest
from clausebook.errors import InputError, Place, input_error
from clausebook.files import decode, read_bytes
from clausebook.messages import message
from clausebook.report.display import Display
from clausebook.report.document import Column, Equation, Figure, Heading, Inline, Paragraph, Steps, Table, Working
from clausebook.report.formats.custom_templates import office_file
from clausebook.report.i18n.bidi import printable
from clausebook.resources import TEMPLATES
from clausebook.text import Text

_SHIPPED = "shipped/"  # by which an office's template can include the one that it replaces

_FIELDS = {
    kind: {*kind.__annotations__, *(name for name, member in vars(kind).items() if isinstance(member, property))}
    for kind in (Column, Equation, Figure, Heading, Paragraph, Steps, Table, Working)
}

Writer = Callable[[Inline], str]


class _Loader(jinja2.BaseLoader):
    def __init__(self, folder: str, office: Path | None) -> None:
        self.folder = folder
        self.office = office

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        file = name.removeprefix(_SHIPPED)
        if file.startswith(".") or any(sign in file for sign in "/\\:"):
            raise jinja2.TemplateNotFound(name)
        own = office_file(self.office, f"{self.folder}/{file}") if file == name else None
        path = own or TEMPLATES / self.folder / file
        if not path.is_file():
            raise jinja2.TemplateNotFound(name)
        source = decode(read_bytes(path), str(path))
        # Compiling the templates would take longer than the calculation.
        key = f"template {jinja2.__version__} {digest(Path(__file__).read_bytes(), name, str(path), source)}"
        code = cached(key, lambda: marshal.dumps(environment.compile(source, name, str(path))))
        return environment.template_class.from_code(environment, marshal.loads(code), globals or {})


class _Sandbox(ImmutableSandboxedEnvironment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        # The fields of the document hold plain data, and the sandbox's own test of them is slow.
        if attribute in _FIELDS.get(type(obj), ()):
            return getattr(obj, attribute)
        return super().getattr(obj, attribute)


class Templates:
    """The templates of one format.

    Whatever a template prints goes through the format's writer, so users' text stays text unless marked safe.
    """

    def __init__(self, folder: str, office: Path | None, display: Display, write: Writer, **functions: Any) -> None:
        @jinja2.pass_context
        def finalize(context: object, value: Any) -> Markup:
            if isinstance(value, Markup):
                return value
            if value is None or isinstance(value, int | float | jinja2.Undefined):
                return Markup("" if value is None else str(value))
            return Markup("".join(map(write, value)) if isinstance(value, list) else write(value))

        self.office = office
        self.environment = _Sandbox(
            loader=_Loader(folder, office),
            autoescape=True,
            finalize=finalize,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self.environment.globals |= {"word": display.word, "say": display.say, "rtl": display.language == "he"}
        self.environment.filters |= {"printable": printable, **functions}

    def render(self, name: str, **values: Any) -> str:
        """Render a template. A fault in an office's own becomes an error with its file and line."""
        try:
            return self.environment.get_template(name).render(values)
        except InputError:
            raise
        except Exception as error:
            if self.office is None:
                raise
            # jinja2 writes the templates' own lines into the traceback.
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(str(self.office))]
            place = Place(frames[-1].filename, frames[-1].lineno or 0) if frames else Place(str(self.office))
            raise input_error(message("report.template_failed", cause=_cause(error)), place) from None


def _cause(error: Exception) -> Text | str:
    if isinstance(error, jinja2.TemplateNotFound):
        return message("report.no_template", name=error)
    return str(error).splitlines()[0].rstrip(".") if str(error) else message("report.no_cause")
