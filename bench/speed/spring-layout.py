"""The baseline picture. Reads a graph as JSON, then draws it once for each further line and prints the milliseconds."""

import io
import json
import sys
import time

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import networkx as nx

DPI = 100
request = json.loads(sys.stdin.readline())


def draw():
    graph = nx.Graph()
    graph.add_nodes_from(name for name, _ in request["nodes"])
    for source, target, label, similarity in request["edges"]:
        graph.add_edge(source, target, label=label, weight=similarity)
    places = nx.spring_layout(graph, seed=1)
    figure, axes = plt.subplots(figsize=(request["width"] / DPI, request["height"] / DPI), dpi=DPI)
    nx.draw_networkx(
        graph,
        places,
        ax=axes,
        node_size=2000,
        node_color=[degree for _, degree in graph.degree],
        width=[5 * weight for _, _, weight in graph.edges(data="weight")],
    )
    nx.draw_networkx_edge_labels(graph, places, nx.get_edge_attributes(graph, "label"), ax=axes)
    axes.set_axis_off()
    figure.savefig(io.BytesIO(), format="png")
    plt.close(figure)


for _ in sys.stdin:
    start, cpu_start = time.perf_counter(), time.process_time()
    draw()
    elapsed, cpu = time.perf_counter() - start, time.process_time() - cpu_start
    print(json.dumps({"elapsed": elapsed * 1000, "cpu": cpu * 1000}), flush=True)
