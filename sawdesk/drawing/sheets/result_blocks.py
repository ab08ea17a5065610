"""The former name of `result_elements`, which the plan's report still imports."""

from sawdesk.drawing.sheets.result_elements import table_element

table_block = table_element
