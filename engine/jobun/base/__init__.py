"""What every layer needs: errors, texts, files and limits."""
