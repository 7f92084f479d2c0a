"""Qdrant's own local mode, driven by one JSON request a line. It ends when its input closes."""

import json
import sys
import warnings

from pydantic_core import to_jsonable_python
from qdrant_client import models
from qdrant_client.local.qdrant_local import QdrantLocal

warnings.simplefilter("ignore")
local = QdrantLocal(":memory:")


def create_collection(name, body):
    request = models.CreateCollection(**body)
    return local.create_collection(name, vectors_config=request.vectors, sparse_vectors_config=request.sparse_vectors)


def scroll_points(name, body):
    request = models.ScrollRequest(**body)
    points, offset = local.scroll(
        name,
        scroll_filter=request.filter,
        limit=request.limit or 10,
        offset=request.offset,
        with_payload=True if request.with_payload is None else request.with_payload,
        with_vectors=request.with_vector or False,
    )
    return {"points": points, "next_page_offset": offset}


def query_points(name, body):
    request = models.QueryRequest(**body)
    is_bare_vector = isinstance(request.query, (list, models.SparseVector))
    return local.query_points(
        name,
        query=models.NearestQuery(nearest=request.query) if is_bare_vector else request.query,
        using=request.using,
        query_filter=request.filter,
        limit=request.limit or 10,
        with_payload=request.with_payload or False,
        with_vectors=request.with_vector or False,
    )


# By the operation ids of the OpenAPI file.
OPERATIONS = {
    "get_collections": lambda name, body: local.get_collections(),
    "get_collections_aliases": lambda name, body: local.get_aliases(),
    "update_aliases": lambda name, body: local.update_collection_aliases(models.ChangeAliasesOperation(**body).actions),
    "collection_exists": lambda name, body: {"exists": local.collection_exists(name)},
    "create_collection": create_collection,
    "delete_collection": lambda name, body: local.delete_collection(name),
    "create_field_index": lambda name, body: local.create_payload_index(name, body["field_name"], body["field_schema"]),
    "upsert_points": lambda name, body: local.upsert(name, models.PointsList(**body).points),
    "set_payload": lambda name, body: local.set_payload(name, body["payload"], body["points"]),
    "get_points": lambda name, body: local.retrieve(name, body["ids"], with_payload=body.get("with_payload", True)),
    "scroll_points": scroll_points,
    "query_points": query_points,
    "query_batch_points": lambda name, body: [query_points(name, search) for search in body["searches"]],
}

for line in sys.stdin:
    call = json.loads(line)
    try:
        reply = {"result": to_jsonable_python(OPERATIONS[call["operation"]](call.get("name"), call["body"]))}
    except Exception as error:
        reply = {"error": str(error) or repr(error)}
    print(json.dumps(reply), flush=True)
