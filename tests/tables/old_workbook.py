"""Makes old_workbook.xls with xlwt: python old_workbook.py, in this folder."""

from datetime import date

import xlwt

book = xlwt.Workbook()
book.add_sheet("notes").write(0, 0, "Invented figures")
sheet = book.add_sheet("داده")
sheet.write_merge(0, 1, 0, 0, "name")
sheet.write_merge(0, 0, 1, 2, "Deaths")
for column, text in enumerate(("Male", "Female"), 1):
    sheet.write(1, column, text)
for column, text in enumerate(("share", "text", "day", "remark"), 3):
    sheet.write(0, column, text)
for row in range(2, 402):
    if row % 2 == 0:
        sheet.write_merge(row, row + 1, 0, 0, f"ناحیه {row // 2}")
    for column, value in enumerate((row, -row, row + 0.125, f"1.{row:03}"), 1):
        sheet.write(row, column, value)
    sheet.write(row, 5, date(2021, 3, 25), xlwt.easyxf(num_format_str="dd/mm/yyyy"))
    sheet.write(row, 6, f"{'یادداشت ' * (row % 3)}{'long remark ' * 3}{row}")
book.save("old_workbook.xls")
