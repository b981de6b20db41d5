"""All that a person sees: styles, charts, reports, dialogs and icons."""
