# Makes openpyxl.xlsx. LibreOffice's "Save as" makes libreoffice.xlsx from it.
import datetime
import openpyxl

book = openpyxl.Workbook()
book.active.title = "Old"
book.active["A1"] = "hidden"
book.active.sheet_state = "hidden"
sheet = book.create_sheet("Drives")
book.active = 1
sheet.append(["Motor", None, "Zähne & <Riemen>"])
sheet.merge_cells("A1:B1")
sheet.append([])
sheet.append(["Pump", 1450, 0.37, "050", 1.125, 0.95, datetime.date(2024, 3, 1), 1e-7])
sheet["B3"].number_format = "#,##0.00"
sheet["E3"].number_format = '0.0 "kW"'
sheet["F3"].number_format = "0%"
sheet.append([None, "=B3*2", "=1/0", '=""', '="T"&5'])
sheet.merge_cells("A3:A4")
book.save("openpyxl.xlsx")
