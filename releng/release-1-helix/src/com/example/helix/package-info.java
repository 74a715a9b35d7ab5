/** An add-on for Wavewright that solves the sheath helix of a travelling-wave tube. */
package com.example.helix;
