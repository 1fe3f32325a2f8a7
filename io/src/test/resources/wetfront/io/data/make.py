"""Writes the workbooks beside it with openpyxl, XlsxWriter and LibreOffice."""
import datetime
import os
import subprocess
import tempfile

import openpyxl
import xlsxwriter

os.chdir(os.path.dirname(os.path.abspath(__file__)))
ROWS = [(30, 1.5), (90, 12.25), (1200, 40)]


def sheet(book, name, rows, formats=None):
    page = book.create_sheet(name)
    for row in rows:
        page.append(row)
    for column, code in (formats or {}).items():
        for cell in page[column]:
            cell.number_format = code
    return page


book = openpyxl.Workbook()
book.active.title = "Notes"
book.active.append(["Wicking of strip 7"])
sheet(book, "Hidden", [(1, 2), (3, 4)]).sheet_state = "hidden"
sheet(book, "Höhe", [["Test", 7], [], [None, "Frame", "Höhe", "Zeit"], [None, None, "mm", "s"]]
      + [(None, 25 * t, h, t) for t, h in ROWS], {"C": '0.0 "mm"', "D": "[Red]#,##0\\ \\s"})
sheet(book, "Text", [("t (s)", "h (mm)")] + [(str(t), str(h).replace(".", ",")) for t, h in ROWS])
sheet(book, "Formulas", [("t (s)", "h (mm)", "h (cm)")] + [(t, f"=10*C{i + 2}", h / 10) for i, (t, h) in enumerate(ROWS)]
      + [(1300, "=1/0")])
sheet(book, "Durations", [("t (s)", "h (mm)")] + [(datetime.timedelta(seconds=t), h) for t, h in ROWS])
sheet(book, "Clock", [("t (s)", "h (mm)")] + [(t / 86400, h) for t, h in ROWS], {"A": "mm:ss"})
sheet(book, "Percent", [("t (s)", "h (%)")] + ROWS, {"B": "0%"})
sheet(book, "Mixed", [("t (s)", "h (mm)"), (30, 1.125), (90, "1,5")])
sheet(book, "Arrivals", [("probe", "t (min)"), (2, 1.5), (1, 0.5)])
book.save("openpyxl.xlsx")

with tempfile.TemporaryDirectory() as scratch:
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", scratch, "openpyxl.xlsx"], check=True)
    with open(scratch + "/openpyxl.xlsx", "rb") as saved, open("libreoffice.xlsx", "wb") as copy:
        copy.write(saved.read())

# In this mode it writes strings within their cells.
with xlsxwriter.Workbook("xlsxwriter.xlsx", {"constant_memory": True}) as book:
    page = book.add_worksheet()
    for number, row in enumerate([("t (s)", "h (mm)")] + ROWS):
        page.write_row(number, 0, row)
    page.write_blank(4, 16383, None, book.add_format({"bold": True}))
