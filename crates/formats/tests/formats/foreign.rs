//! The formats of data mining, and of further FCA tools.
