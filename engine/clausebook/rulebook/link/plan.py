"""Make a calculation ready to run: its outputs, and the names under which users give and ask for values."""

from functools import lru_cache

from clausebook.enums import Role
from clausebook.errors import Fault, input_error, make_fault, nearest, suggestion
from clausebook.messages import message
from clausebook.rulebook.link.program import Slot, interned, program_of
from clausebook.rulebook.model import CALCULATION, Calculation, Context, Edition, Heading, Rule
from clausebook.text import Text, quoted

# Stands for the whole standard where no calculation is at hand, as in the example of a single rule.
_NO_CALCULATION = Calculation((), (), (), (), (), (), (), {})
_NAMELESS = (Context, Heading, Calculation)  # rules that stand for no value or figure


class Plan:
    """A calculation of one edition, linked and ready to run."""

    def __init__(self, edition: Edition, rule: Rule | None) -> None:
        self.edition = edition
        self.rule = rule
        self.name = f"{edition.standard.id}/{rule.name.removeprefix(CALCULATION)}" if rule else edition.standard.id
        self.program = program = program_of(edition)
        self.calculation = listed = rule.body if rule and isinstance(rule.body, Calculation) else _NO_CALCULATION
        self._aliases = {name: [f"{context}.{name}" for context in at] for name, at in _shared_names(edition).items()}
        self._aliases |= {name: [program.key(rule)] for name, rule in listed.input_names}
        self._output_keys = {name: program.key(rule) for name, rule in listed.output_names}
        self._own_names = {program.key(rule): name for name, rule in (*listed.input_names, *listed.output_names)}
        self.results = self._keys(listed.results)
        self.optional_results = self._keys(listed.optional_results)
        self.checks = self._keys(listed.checks)
        self.requires = self._keys(listed.requires)
        self.notices = self._keys(listed.notices)
        self.figures = self._keys(listed.figures)
        self.roots = (*self.results, *self.optional_results, *self.checks, *self.requires, *self.notices, *self.figures)
        self.inputs = frozenset(key for name in listed.inputs for key in self.keys_of(name))
        self.reached = self._reach()
        self.internal = frozenset(self._keys(listed.internal)) - self.inputs
        usable = (program.slot(key) for key in (*self.reached, *self.inputs) if key not in self.internal)
        self._open = frozenset(slot.key for slot in usable if slot.rule.can_be_given and not slot.each)

    def _reach(self) -> dict[str, Slot]:
        """Collect what the outputs may read, then what may contradict a value given there, and so on."""
        program = self.program
        reached = program.reach((*self.roots, *(program.condition_links(self.rule.name).values() if self.rule else ())))
        waiting = [*reached, *self.inputs]
        while waiting:
            key = waiting.pop()
            if program.slot(key).rule.conditions and key in self.keys_of(key.rpartition(".")[2]):
                facts = program.reach(fact for fact in program.condition_links(key).values() if fact not in reached)
                waiting += (fact for fact in facts if fact not in reached)
                reached |= facts
        return reached

    def role_faults(self) -> list[Fault]:
        """Report each role that no command knows. The force that it was meant to mark would be read with any sign."""
        known = [role.value for role in Role]
        return [
            make_fault(
                message("annotations.unknown_role", calc=self.name, role=quoted(role), hint=suggestion(role, known)),
                self.rule.place if self.rule else None,
            )
            for role in self.calculation.roles
            if role not in known
        ]

    def slot(self, key: str) -> Slot:
        """Return the linked rule that a key stands for."""
        return self.program.slot(key)

    def rule_of(self, key: str) -> Rule:
        """Return the rule that a key stands for."""
        return self.program.slot(key).rule

    def _keys(self, names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(interned(self.keys_of(name)[0]) for name in names))

    def keys_of(self, name: str) -> list[str]:
        """List the keys that a user's name stands for: one, or one in each context that shares it, or none."""
        if name in self._aliases:
            return self._aliases[name]
        if name in self.edition.rules:
            return [] if isinstance(self.edition.rules[name].body, _NAMELESS) else [name]
        located = self.edition.find(name)
        return [self.program.key(name)] if located and not isinstance(located[1].body, _NAMELESS) else []

    def name_of(self, key: str) -> str:
        """Return the name by which users know a key."""
        if key in self._own_names:
            return self._own_names[key]
        bare = key.rpartition(".")[2]
        return bare if self._aliases.get(bare) == [key] else key

    def takes(self, name: str) -> bool:
        """Tell whether a value given under this name could matter to the calculation."""
        return not self._open.isdisjoint(self.keys_of(name))

    def input_slots(self) -> dict[str, Slot]:
        """List the listed inputs in order, then the others that may be read, bar those of catalogues and lists."""
        listed = ((name, self.keys_of(name)[0]) for name in self.calculation.inputs)
        slots = {self._own_names.get(key, name): self.program.slot(key) for name, key in listed}
        for key, slot in sorted(self.reached.items()):
            if (
                slot.rule.is_input
                and not (slot.binding or slot.rule.listed_in or slot.inherits or slot.context_rows)
                and key not in self.inputs | self.internal
            ):
                slots.setdefault(self.name_of(key), slot)
        return {name: slot for name, slot in slots.items() if not slot.each}

    def fields_of(self, list_key: str) -> dict[str, Slot]:
        """List the rules that have a value for each row of a list, and can be given."""
        path, dot, name = list_key.rpartition(".")
        rules = (r for r in self.program.slot(list_key).edition.rules.values() if r.type.kind != "none")
        return {r.name: self.program.slot(self.program.key(path + dot + r.name)) for r in rules if r.type.each == name}

    def near_name(self, name: str, outputs: bool = False) -> Text | None:
        """Point from a misspelt name to the likely one, in a sentence that ends a message, if any name is near."""
        usable = (key for key, slot in self.reached.items() if outputs or slot.rule.can_be_given)
        names = [*self.calculation.inputs, *map(self.name_of, usable)] or list(self.edition.rules)
        for near in nearest(name, filter(self.keys_of, names)):
            rule = self.rule_of(self.keys_of(near)[0])
            return message("standards.near_value", name=near, title=rule.title, clause=rule.clause)
        return None

    def hint(self, name: str, outputs: bool = False) -> Text:
        """Point from an unknown name to the likely one, or else to the command that lists the names."""
        return self.near_name(name, outputs) or message("standards.explain_lists", calc=self.name)

    def wanted(self, name: str) -> str:
        """Return the key of a value that a user asks for, or raise if there is none."""
        keys = [self._output_keys[name]] if name in self._output_keys else self.keys_of(name)
        if not keys or self.rule_of(keys[0]).type.kind == "none":
            raise input_error(
                message("standards.unknown_value", name=quoted(name), hint=self.hint(name, outputs=True)), name=name
            )
        if (slot := self.slot(keys[0])).gathers and self.slot(self.program.row_key(slot, 0)).each:
            raise input_error(message("rows.two_lists", name=quoted(name)), name=name)
        return keys[0]


def _shared_names(edition: Edition) -> dict[str, list[str]]:
    """List the names of other standards that users may give, each with the contexts that take it."""
    shared: dict[str, list[str]] = {}
    for name, rule in edition.rules.items():
        if isinstance(context := rule.body, Context) and context.shares and context.standard in edition.uses:
            for theirs, other in edition.target(context).rules.items():
                if other.type.kind != "none" and theirs not in edition.rules:
                    shared.setdefault(theirs, []).append(name)
    return shared


def calculations_of(edition: Edition) -> dict[str, Rule]:
    """List the calculations of an edition, by their bare names."""
    return {name.removeprefix(CALCULATION): r for name, r in edition.rules.items() if name.startswith(CALCULATION)}


@lru_cache(maxsize=256)
def plan_of(edition: Edition, calculation: str | None) -> Plan:
    """Return the plan of a calculation, or of the whole edition if none is named."""
    if calculation is None:
        return Plan(edition, None)
    known = calculations_of(edition)
    if calculation not in known:
        standard = edition.standard.id
        names = [f"{standard}/{name}" for name in known]
        asked = f"{standard}/{calculation}"
        raise input_error(
            message(
                "standards.unknown_calculation",
                name=quoted(asked),
                hint=suggestion(asked, names),
                standard=standard,
                names=", ".join(known),
            )
        )
    return Plan(edition, known[calculation])
