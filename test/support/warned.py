"""Reading the warnings of a JSON record."""


def codes(result):
    return {warning["code"] for warning in result["WARNINGS"]}


def message(result, code):
    return " ".join(item["message"] for item in result["WARNINGS"] if item["code"] == code)
