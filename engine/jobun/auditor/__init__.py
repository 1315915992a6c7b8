"""Following, re-proving and comparing calculations: `explain`, `verify` and `audit`."""
