"""Talks to the installed kernel as a notebook's front end does."""
from jupyter_client.manager import start_new_kernel

WAIT = 120
manager, client = start_new_kernel(kernel_name="nubot", startup_timeout=WAIT)


def execute(code, interrupt_on=None):
    """The reply's status, and the cell's outputs by kind."""
    outputs = {}

    def collect(message):
        outputs.setdefault(message["msg_type"], []).append(message["content"])
        if interrupt_on and interrupt_on in message["content"].get("text", ""):
            manager.interrupt_kernel()

    reply = client.execute_interactive(code, output_hook=collect, timeout=WAIT)
    return reply["content"]["status"], outputs


def value(code, **options):
    status, outputs = execute(code, **options)
    assert status == "ok", outputs
    return outputs["execute_result"][0]["data"]


try:
    shown = value("def run = system('slow-line', 3).run(seed: 1)")
    assert shown["text/plain"].endswith("0---0---0") and "svg" in shown["text/html"], shown
    assert "<script>" not in value("Grid.point('<script>')")["text/html"]
    assert "svg" in value("sweep('slow-line', n: [2, 4, 8], trials: 5).plot()")["text/html"]
    assert "svg" in execute("show run.at(0); null")[1]["display_data"][0]["data"]["text/html"]

    code = "'\U0001F600'; run.at(1).conf"
    completion = client.complete(code, reply=True, timeout=WAIT)["content"]
    assert completion["matches"] == ["configuration()"] and code[completion["cursor_start"]:] == "conf", completion
    assert "maxTime" in client.inspect("run.resume(", reply=True, timeout=WAIT)["content"]["data"]["text/plain"]

    status, outputs = execute("1\nassert run.steps == 0")
    assert status == "error" and ":2:" in outputs["error"][0]["traceback"][1], outputs

    status, outputs = execute("println 'looping'; while (true) { }", interrupt_on="looping")
    assert status == "error" and outputs["error"][0]["traceback"][0] == "interrupted", outputs
    endless = """system { seed 'a'; rules(['a empty 0 E b empty 0 E', 'b empty 0 E a empty 0 E']) }
        .run(maxTime: 1e15, until: { if (it.events() == 9) println 'running' })"""
    assert value(endless, interrupt_on="running")["text/plain"].startswith("interrupted at t = ")
    assert value("run.steps")["text/plain"] == "2"
    print("ok kernel: display, completion, help, errors, interrupt")
finally:
    client.stop_channels()
    manager.shutdown_kernel()
