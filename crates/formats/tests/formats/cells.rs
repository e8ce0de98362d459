//! What a workbook stores in a cell, and what is read from it.
