"""Define the `clausebook` command. A subcommand's module is imported only when it is used."""

import importlib
import io
import os
import sys
from typing import Any

import click

from clausebook.cli.output.faults import LANGUAGE, echo_error
from clausebook.collector import skip_last_collection
from clausebook.errors import InputError
from clausebook.evaluate.verdicts import EXIT_BAD_INPUT
from clausebook.messages import message
from clausebook.resources import VERSION

EXIT_INTERRUPTED = 130  # as shells report Ctrl+C

# Each command, in the order of the help, and the module that defines it.
_COMMANDS = {
    "check": "check",
    "calc": "check",
    "init": "init",
    "list": "browse",
    "explain": "browse",
    "spectrum": "spectrum",
    "batch": "batch",
    "select": "design",
    "solve": "design",
    "sensitivity": "design",
    "amend": "amend",
    "diff": "amend",
    "impact": "amend",
    "review": "review",
    "pin": "pin",
    "verify": "verify",
    "compare": "revisions",
    "extract": "revisions",
    "coverage": "coverage",
    "serve": "serve",
    "lint": "lint",
    "test": "lint",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"{__name__}.commands.{_COMMANDS[cmd_name]}")
        return next(
            value for value in vars(module).values() if isinstance(value, click.Command) and value.name == cmd_name
        )

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            echo_error(error, ctx.meta.get(LANGUAGE))
            ctx.exit(EXIT_BAD_INPUT)
        except KeyboardInterrupt:
            # click would exit with 1, which a script takes for "fail".
            click.echo(message("commands.interrupted").say(ctx.meta.get(LANGUAGE, "en")), err=True)
            ctx.exit(EXIT_INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="clausebook")
def program() -> None:
    """Check structures against design standards that are held as data.

    Exit status: 0 pass or computed, 1 fail, 2 bad input, 3 incomplete or out of scope, 130 interrupted.
    """


def main() -> None:
    """Run the command, with its output in UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows is in a code page that may lack Hebrew or Greek. A console is Unicode already.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # No command does linear algebra, and the threads that numpy would start for it spin for a while.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    skip_last_collection()
    program(prog_name="clausebook", windows_expand_args=False)
